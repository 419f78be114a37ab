package dev.i18nboot.internal.jdbc;

/** What a transaction needs. */
enum Access {
    READ,
    /** All its queries see the tables as they were at one moment, where the database can do that without locks. */
    SNAPSHOT,
    /** It takes the writers' lock. */
    WRITE
}
