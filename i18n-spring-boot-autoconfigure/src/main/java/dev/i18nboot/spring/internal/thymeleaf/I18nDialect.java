package dev.i18nboot.spring.internal.thymeleaf;

import java.util.Set;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.AbstractDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;

/** Adds {@code #i18n} to templates. */
public final class I18nDialect extends AbstractDialect implements IExpressionObjectDialect, IExpressionObjectFactory {

    private static final String NAME = "i18n";

    private final ApplicationContext application;

    public I18nDialect(ApplicationContext application) {
        super("i18n-spring-boot-starter");
        this.application = application;
    }

    @Override
    public IExpressionObjectFactory getExpressionObjectFactory() {
        return this;
    }

    @Override
    public Set<String> getAllExpressionObjectNames() {
        return Set.of(NAME);
    }

    @Override
    public Object buildObject(IExpressionContext context, String name) {
        return new I18nExpressions(application, context);
    }

    @Override
    public boolean isCacheable(String name) {
        return true;
    }
}
