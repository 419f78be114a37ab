package dev.i18nboot.spring.internal.forms;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a form's safe properties with the application's Jackson 2, under their own names, aliases and formats. */
@JsonDeserialize(using = Jackson2Forms.Reader.class)
final class Jackson2Forms {

    private Jackson2Forms() {}

    static void read(Object mapper, String json, JsonForm form) {
        try {
            ((ObjectMapper) mapper)
                    .readerFor(Jackson2Forms.class)
                    .withAttribute(JsonForm.class, form)
                    .readValue(json);
        } catch (IOException malformed) {
            form.understood = false; // the converter reports it in its usual way
        }
    }

    /** A deserializer, because only there is the context that a property needs to read its value. */
    static final class Reader extends JsonDeserializer<Jackson2Forms> {

        @Override
        public Jackson2Forms deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonForm form = (JsonForm) context.getAttribute(JsonForm.class);
            if (parser.isExpectedStartObjectToken()
                    && (Object) context.findRootValueDeserializer(
                                    context.constructType(form.assignment.root().type()))
                            instanceof BeanDeserializer bean) {
                Map<String, SettableBeanProperty> properties = new HashMap<>();
                bean.properties().forEachRemaining(property -> {
                    property.findAliases(context.getConfig())
                            .forEach(alias -> properties.putIfAbsent(alias.getSimpleName(), property));
                    properties.put(property.getName(), property);
                });
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    read(parser, context, name, properties.get(name), form);
                }
                form.understood = true;
            }
            return new Jackson2Forms();
        }

        private static void read(
                JsonParser parser,
                DeserializationContext context,
                String name,
                @Nullable SettableBeanProperty property,
                JsonForm form)
                throws IOException {
            AnnotatedMember member = property == null ? null : property.getMember();
            String attribute = member == null
                    ? null
                    : form.safeAttribute(
                            member.getMember(),
                            member instanceof AnnotatedParameter parameter ? parameter.getIndex() : -1);
            Type hidden = property == null ? form.hiddenField(name) : null;
            attribute = hidden != null ? name : attribute;
            if (attribute == null) {
                parser.skipChildren();
                return;
            }
            String sent = parser.currentToken().isScalarValue() ? parser.getValueAsString() : null;
            TokenBuffer value = context.bufferAsCopyOfValue(parser);
            try {
                JsonParser again = value.asParserOnFirstToken();
                if (property != null) {
                    form.values.put(attribute, property.deserialize(again, context));
                } else if (again.currentToken() != JsonToken.VALUE_NULL) {
                    form.values.put(
                            attribute,
                            context.readValue(again, context.getTypeFactory().constructType(hidden)));
                }
            } catch (IOException e) {
                form.unconverted.put(attribute, sent);
            }
        }
    }
}
