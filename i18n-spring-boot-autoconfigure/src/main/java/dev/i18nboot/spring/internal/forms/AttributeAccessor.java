package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.internal.Attribute;
import dev.i18nboot.model.internal.FormClass;
import java.beans.PropertyDescriptor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.AbstractNestablePropertyAccessor;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ObjectUtils;

/** Reads and writes each attribute through its accessor if it has one, and through its field otherwise. */
final class AttributeAccessor extends AbstractNestablePropertyAccessor implements BeanWrapper {

    AttributeAccessor(Object target) {
        super(target);
    }

    private AttributeAccessor(Object target, String path, AttributeAccessor parent) {
        super(target, path, parent);
    }

    @Override
    protected @Nullable PropertyHandler getLocalPropertyHandler(String name) {
        Attribute attribute = FormClass.of(getWrappedClass()).find(name);
        return attribute == null ? null : new Handler(attribute, attribute.typeIn(getWrappedClass()));
    }

    @Override
    protected AbstractNestablePropertyAccessor newNestedPropertyAccessor(Object object, String path) {
        if (!Attribute.isJdk(requireNonNull(ObjectUtils.unwrapOptional(object)).getClass())) {
            return new AttributeAccessor(object, path, this);
        }
        BeanWrapperImpl usual = new BeanWrapperImpl(object, path, getRootInstance());
        usual.setConversionService(getConversionService());
        return usual;
    }

    @Override
    protected NotWritablePropertyException createNotWritablePropertyException(String name) {
        return new NotWritablePropertyException(getRootClass(), getNestedPath() + name);
    }

    @Override
    public PropertyDescriptor[] getPropertyDescriptors() {
        return BeanUtils.getPropertyDescriptors(getWrappedClass());
    }

    @Override
    public PropertyDescriptor getPropertyDescriptor(String path) {
        return new BeanWrapperImpl(getWrappedInstance()).getPropertyDescriptor(path);
    }

    private final class Handler extends PropertyHandler {

        private final Attribute attribute;
        private final TypeDescriptor type;

        Handler(Attribute attribute, TypeDescriptor type) {
            super(type.getType(), attribute.isReadable(), attribute.isWritable());
            this.attribute = attribute;
            this.type = type;
        }

        @Override
        public TypeDescriptor toTypeDescriptor() {
            return type;
        }

        @Override
        public ResolvableType getResolvableType() {
            return type.getResolvableType();
        }

        @Override
        public TypeDescriptor getMapValueType(int level) {
            return new TypeDescriptor(
                    getResolvableType().getNested(level).asMap().getGeneric(1), null, type.getAnnotations());
        }

        @Override
        public TypeDescriptor getCollectionType(int level) {
            return new TypeDescriptor(
                    getResolvableType().getNested(level).asCollection().getGeneric(), null, type.getAnnotations());
        }

        @Override
        public @Nullable TypeDescriptor nested(int level) {
            return type.nested(level);
        }

        @Override
        public @Nullable Object getValue() {
            return attribute.get(getWrappedInstance());
        }

        /** Spring makes an error of a setter's exception only if reflection has wrapped it. */
        @Override
        public void setValue(@Nullable Object value) throws ReflectiveOperationException {
            if (attribute.setter() != null) {
                attribute.setter().invoke(getWrappedInstance(), value);
            } else {
                requireNonNull(attribute.field()).set(getWrappedInstance(), value);
            }
        }
    }
}
