package dev.i18nboot.spring.internal.thymeleaf;

import java.util.Set;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Adds {@code #i18n} and {@code i18n:rich} to templates. */
public final class I18nDialect extends AbstractProcessorDialect
        implements IExpressionObjectDialect, IExpressionObjectFactory {

    private static final String NAME = "i18n";

    private final ApplicationContext application;

    public I18nDialect(ApplicationContext application) {
        super("i18n-spring-boot-starter", NAME, StandardDialect.PROCESSOR_PRECEDENCE);
        this.application = application;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(
                new RichTextProcessor(prefix, application), new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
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
