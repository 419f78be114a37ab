package dev.i18nboot;

/** A store that is read and written. Translators that use a built-in store see its writes at once. */
public interface MessageStoreInterface extends MessageReaderInterface, MessageWriterInterface {}
