package dev.i18nboot.cli.internal.source;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.support.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses one Java file for its calls, annotations, constants and comments. */
final class JavaScanner {

    private static final Pattern OWN_ID = Pattern.compile("\\{(?!jakarta\\.|javax\\.|org\\.hibernate\\.)([^{}\0]+)}");

    private final FileFindings found = new FileFindings();
    private final JavaValues values;

    private JavaScanner(CompilationUnit unit) {
        this.values = new JavaValues(unit);
    }

    static FileFindings scan(String name, String source, List<CustomCall> custom) {
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
                .setAttributeComments(false);
        ParseResult<CompilationUnit> parsed = new JavaParser(configuration).parse(source);
        // A problem without a cause is a validator's opinion of code that did parse.
        for (com.github.javaparser.Problem problem : parsed.getProblems()) {
            if (problem.getCause().isPresent()) {
                int line = problem.getLocation()
                        .flatMap(tokens -> tokens.getBegin().getRange())
                        .map(range -> range.begin.line)
                        .orElse(0);
                throw new CatalogException(
                        name,
                        line,
                        "this Java cannot be parsed: "
                                + problem.getMessage().replaceFirst("(?s)(, expected|\\R).*", ""),
                        "Correct it, or leave it out with --except",
                        null);
            }
        }
        CompilationUnit unit = parsed.getResult().orElseThrow();
        JavaScanner scanner = new JavaScanner(unit);
        JavaCalls calls = new JavaCalls(scanner.values, custom, scanner.found.calls());
        unit.walk(node -> {
            if (node instanceof MethodCallExpr call) {
                calls.visit(call);
            } else {
                scanner.visit(node);
            }
        });
        parsed.getCommentsCollection()
                .ifPresent(all -> all.getComments()
                        .forEach(comment -> Optional.ofNullable(Call.note(comment.getContent()))
                                .ifPresent(note -> scanner.found
                                        .notes()
                                        .put(comment.getEnd().orElseThrow().line, note))));
        return scanner.found;
    }

    private void visit(Node node) {
        if (node instanceof StringLiteralExpr || node instanceof TextBlockLiteralExpr) {
            found.mentions().add(values.text((Expression) node).resolve(Map.of(), 0));
        } else if (node instanceof FieldDeclaration field
                && !field.getAnnotations().isEmpty()) {
            field.getVariables().forEach(variable -> found.mentions().add(variable.getNameAsString()));
        } else if (node instanceof SingleMemberAnnotationExpr annotation && isNamed(annotation, "Label")) {
            add(node, values.text(annotation.getMemberValue()));
        } else if (node instanceof MemberValuePair pair
                && pair.getNameAsString().equals("value")
                && pair.getParentNode().orElseThrow() instanceof AnnotationExpr annotation
                && isNamed(annotation, "Label")) {
            add(node, values.text(pair.getValue()));
        } else if (node instanceof MemberValuePair pair
                && pair.getNameAsString().equals("message")) {
            constraintMessage(pair.getValue());
        } else if (node instanceof AnnotationMemberDeclaration member
                && member.getNameAsString().equals("message")) {
            member.getDefaultValue().ifPresent(this::constraintMessage);
        } else if (node instanceof TypeDeclaration<?> type) {
            constants(type);
            generatedLabels(type);
        }
    }

    private static boolean isNamed(AnnotationExpr annotation, String name) {
        return annotation.getName().getIdentifier().equals(name);
    }

    private void constraintMessage(Expression value) {
        found.calls()
                .add(Call.ofCode(
                        value.getBegin().orElseThrow().line,
                        Text.of(Usages.IN_BRACES).plus(values.text(value)),
                        null));
    }

    /** The ids in a constraint's message. */
    static List<String> idsIn(String template) {
        return OWN_ID.matcher(template).matches()
                ? List.of(template.substring(1, template.length() - 1))
                : OWN_ID.matcher(template.replaceAll("\\$\\{[^}]*}", ""))
                        .results()
                        .map(id -> id.group(1))
                        .filter(id -> id.contains("."))
                        .toList();
    }

    private void constants(TypeDeclaration<?> type) {
        for (FieldDeclaration field : type.getFields()) {
            for (VariableDeclarator constant : field.getVariables()) {
                if (field.isFinal()
                        && constant.getTypeAsString().endsWith("String")
                        && constant.getInitializer().isPresent()) {
                    found.constants()
                            .put(
                                    type.getFullyQualifiedName().orElse("") + "." + constant.getNameAsString(),
                                    values.text(constant.getInitializer().get()));
                }
            }
        }
    }

    /** In a form class, an attribute without {@code @Label} has the label that is made from its name. */
    private void generatedLabels(TypeDeclaration<?> type) {
        Map<String, NodeWithAnnotations<?>> attributes = new LinkedHashMap<>();
        type.getFields().stream()
                .filter(field -> !field.isStatic())
                .forEach(field ->
                        field.getVariables().forEach(variable -> attributes.put(variable.getNameAsString(), field)));
        for (Parameter component :
                type instanceof RecordDeclaration record ? record.getParameters() : List.<Parameter>of()) {
            attributes.put(component.getNameAsString(), component);
        }
        if (type.isAnnotationPresent("Scenario")
                || attributes.values().stream().anyMatch(attribute -> attribute.isAnnotationPresent("Label"))) {
            attributes.forEach((name, attribute) -> {
                if (!attribute.isAnnotationPresent("Label")) {
                    add((Node) attribute, Text.of(Words.of(name)));
                }
            });
        }
    }

    private void add(Node place, Text code) {
        found.calls().add(Call.ofCode(place.getBegin().orElseThrow().line, code, Set.of()));
    }
}
