package dev.i18nboot.internal.formats;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.formats.arb.ArbReader;
import dev.i18nboot.internal.formats.arb.ArbWriter;
import dev.i18nboot.internal.formats.json.JsonReader;
import dev.i18nboot.internal.formats.json.JsonWriter;
import dev.i18nboot.internal.formats.mo.MoReader;
import dev.i18nboot.internal.formats.mo.MoWriter;
import dev.i18nboot.internal.formats.php.PhpReader;
import dev.i18nboot.internal.formats.php.PhpWriter;
import dev.i18nboot.internal.formats.po.PoReader;
import dev.i18nboot.internal.formats.po.PoWriter;
import dev.i18nboot.internal.formats.properties.PropertiesReader;
import dev.i18nboot.internal.formats.properties.PropertiesWriter;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.TextOutput;
import dev.i18nboot.internal.formats.xliff.XliffReader;
import dev.i18nboot.internal.formats.xliff.XliffWriter;
import dev.i18nboot.internal.formats.yaml.YamlReader;
import dev.i18nboot.internal.formats.yaml.YamlWriter;
import java.util.List;

/** The formats that come with the library. Of two files for one category and language, the earlier format lies on top. */
public enum BuiltInFormat implements FileFormat {
    JSON("json"),
    PROPERTIES("properties"),
    YAML("yml yaml"),
    PO("po pot"),
    MO("mo"),
    XLIFF("xlf xliff"),
    ARB("arb"),
    PHP("php");

    private final String extensions;

    BuiltInFormat(String extensions) {
        this.extensions = extensions;
    }

    @Override
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    @Override
    public void read(CatalogInput input, CatalogSink sink) {
        CatalogReader reader = switch (this) {
            case JSON -> JsonReader::read;
            case PROPERTIES -> PropertiesReader::read;
            case YAML -> YamlReader::read;
            case PO -> PoReader::read;
            case MO -> MoReader::read;
            case XLIFF -> XliffReader::read;
            case ARB -> ArbReader::read;
            case PHP -> PhpReader::read;
        };
        if (sink.keepsDetails() && this != MO) {
            TextOutput.noteStyle(input.bytes(), sink);
        }
        reader.read(input, new LimitedSink(input, sink));
    }

    @Override
    public byte[] write(CatalogDocument document, CatalogTarget target) {
        CatalogWriter writer = switch (this) {
            case JSON -> JsonWriter::write;
            case PROPERTIES -> PropertiesWriter::write;
            case YAML -> YamlWriter::write;
            case PO -> PoWriter::write;
            case MO -> MoWriter::write;
            case XLIFF -> XliffWriter::write;
            case ARB -> ArbWriter::write;
            case PHP -> PhpWriter::write;
        };
        return writer.write(document, target);
    }

    @Override
    public boolean holdsNotes() {
        return this != JSON && this != MO;
    }

    @Override
    public boolean holdsDetails() {
        return this == PO || this == XLIFF;
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public boolean isGettext() {
        return this == PO || this == MO;
    }
}
