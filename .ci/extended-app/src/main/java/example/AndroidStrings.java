package example;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.catalog.Message;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The {@code string} and {@code plurals} elements of Android's {@code strings.xml}. Plurals become ICU's, on {@code n}. */
public class AndroidStrings implements CatalogFormat {

    @Override
    public List<String> extensions() {
        return List.of("xml");
    }

    @Override
    public List<Message> read(String file, byte[] content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return messages(factory.createXMLStreamReader(new ByteArrayInputStream(content)));
        } catch (XMLStreamException e) {
            throw new CatalogException(
                    file,
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "this is not valid XML, or a text holds markup",
                    "Correct it",
                    e);
        }
    }

    private static List<Message> messages(XMLStreamReader xml) throws XMLStreamException {
        List<Message> messages = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.COMMENT) {
                notes.add(xml.getText().strip());
            } else if (xml.isStartElement() && xml.getLocalName().matches("string|plurals")) {
                int line = xml.getLocation().getLineNumber();
                String id = xml.getAttributeValue(null, "name");
                String text = xml.getLocalName().equals("string") ? text(xml) : plural(xml);
                messages.add(Message.of(id, text).withLine(line).withNotes(notes));
                notes.clear();
            }
        }
        return messages;
    }

    private static String plural(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder branches = new StringBuilder();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            branches.append(' ').append(xml.getAttributeValue(null, "quantity"));
            branches.append('{').append(text(xml).replace("%d", "#")).append('}');
        }
        return "{n, plural," + branches + "}";
    }

    private static String text(XMLStreamReader xml) throws XMLStreamException {
        return xml.getElementText().strip().replace("\\'", "''");
    }
}
