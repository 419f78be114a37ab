package dev.i18nboot.spring.internal.config;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.support.InvalidValueException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Reports an unreadable catalog or a wrong setting as a problem and an action, without a stack trace. */
final class StartFailureAnalyzer implements FailureAnalyzer {

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {

            if (cause instanceof InvalidValueException invalid) {
                return new FailureAnalysis(invalid.problem() + ".", invalid.remedy() + ".", cause);
            }
            if (cause instanceof CatalogException catalog) {
                String place = catalog.getFile() + (catalog.getLine() > 0 ? ", line " + catalog.getLine() : "");
                return new FailureAnalysis(
                        "Messages cannot be read from " + place + ": " + catalog.getProblem() + ".",
                        catalog.getRemedy() + ".",
                        cause);
            }
        }
        return null;
    }
}
