package dev.i18nboot;

import org.jspecify.annotations.Nullable;

/** A catalog cannot be read or written. The message gives the file, the line, the cause and the remedy. */
public final class CatalogException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String problem;
    private final String remedy;

    /** Describes a fault; the line is 0 if the fault has none. */
    public CatalogException(String file, int line, String problem, String remedy, @Nullable Throwable cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + problem + ". " + remedy + ".", cause);
        this.file = file;
        this.line = line;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** The file, folder or table. */
    public String getFile() {
        return file;
    }

    /** The line, counted from 1, or 0 if the fault has none. */
    public int getLine() {
        return line;
    }

    /** What is wrong. */
    public String getProblem() {
        return problem;
    }

    /** What to do about it. */
    public String getRemedy() {
        return remedy;
    }
}
