package dev.i18nboot.spring.internal.forms;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.util.TokenBuffer;

/** Reads a form's safe properties with the application's Jackson 3, under their own names, aliases and formats. */
@JsonDeserialize(using = Jackson3Forms.Reader.class)
final class Jackson3Forms {

    private Jackson3Forms() {}

    static void read(Object mapper, String json, JsonForm form) {
        try {
            ((ObjectMapper) mapper)
                    .readerFor(Jackson3Forms.class)
                    .withAttribute(JsonForm.class, form)
                    .readValue(json);
        } catch (JacksonException malformed) {
            form.understood = false; // the converter reports it in its usual way
        }
    }

    /** A deserializer, because only there is the context that a property needs to read its value. */
    static final class Reader extends ValueDeserializer<Jackson3Forms> {

        @Override
        public Jackson3Forms deserialize(JsonParser parser, DeserializationContext context) {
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
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    parser.nextToken();
                    read(parser, context, name, properties.get(name), form);
                }
                form.understood = true;
            }
            return new Jackson3Forms();
        }

        private static void read(
                JsonParser parser,
                DeserializationContext context,
                String name,
                @Nullable SettableBeanProperty property,
                JsonForm form) {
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
                JsonParser again = value.asParserOnFirstToken(context);
                if (property != null) {
                    form.values.put(attribute, property.deserialize(again, context));
                } else if (again.currentToken() != JsonToken.VALUE_NULL) {
                    form.values.put(
                            attribute,
                            context.readValue(again, context.getTypeFactory().constructType(hidden)));
                }
            } catch (JacksonException e) {
                form.unconverted.put(attribute, sent);
            }
        }
    }
}
