package dev.i18nboot.cli.internal.source;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import dev.i18nboot.internal.support.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what expressions and names mean in one file, without compiling it. */
final class JavaValues {

    /** A variable: its type's simple name, and its one value if it has just one. */
    record Variable(String type, @Nullable Expression value) {}

    private final CompilationUnit unit;
    private final Map<String, List<AssignExpr>> assignments = new HashMap<>();

    JavaValues(CompilationUnit unit) {
        this.unit = unit;
        unit.walk(
                AssignExpr.class,
                assignment -> assignments
                        .computeIfAbsent(nameOf(assignment.getTarget()), name -> new ArrayList<>())
                        .add(assignment));
    }

    private static String nameOf(Expression expression) {
        if (expression instanceof FieldAccessExpr field && field.getScope().isThisExpr()) {
            return field.getNameAsString();
        }
        return expression instanceof NameExpr name ? name.getNameAsString() : "";
    }

    /** Null if the expression is no variable that this file declares. */
    @Nullable
    Variable variable(Expression expression) {
        String name = nameOf(expression);
        for (Node scope = expression;
                !name.isEmpty() && scope != null;
                scope = scope.getParentNode().orElse(null)) {
            if (expression.isFieldAccessExpr() && !(scope instanceof TypeDeclaration<?>)) {
                continue;
            }
            for (Node child : scope.getChildNodes()) {
                if (child instanceof Parameter parameter
                        && parameter.getNameAsString().equals(name)) {
                    return new Variable(simple(parameter.getTypeAsString()), null);
                }
                for (VariableDeclarator declared : declarators(child)) {
                    if (declared.getNameAsString().equals(name)) {
                        return new Variable(simple(declared.getTypeAsString()), onlyValue(declared, scope));
                    }
                }
            }
        }
        return null;
    }

    private static List<VariableDeclarator> declarators(Node node) {
        Node declaration = node instanceof com.github.javaparser.ast.stmt.ExpressionStmt statement
                ? statement.getExpression()
                : node;
        return declaration instanceof VariableDeclarationExpr local
                ? local.getVariables()
                : declaration instanceof FieldDeclaration field ? field.getVariables() : List.of();
    }

    private @Nullable Expression onlyValue(VariableDeclarator declared, Node scope) {
        List<AssignExpr> later = assignments.getOrDefault(declared.getNameAsString(), List.of()).stream()
                .filter(scope::isAncestorOf)
                .toList();
        if (later.isEmpty()) {
            return declared.getInitializer().orElse(null);
        }
        return later.size() == 1
                        && declared.getInitializer().isEmpty()
                        && later.get(0).getOperator() == AssignExpr.Operator.ASSIGN
                ? later.get(0).getValue()
                : null;
    }

    private static String simple(String type) {
        return type.replaceFirst("<.*", "").replaceFirst(".*\\.", "");
    }

    /** The strings that an expression may be: a conditional has several. */
    List<Text> texts(Expression expression) {
        Expression inner = expression instanceof EnclosedExpr enclosed ? enclosed.getInner() : expression;
        return inner instanceof ConditionalExpr choice
                ? Stream.concat(texts(choice.getThenExpr()).stream(), texts(choice.getElseExpr()).stream())
                        .toList()
                : List.of(text(inner));
    }

    Text text(Expression expression) {
        return text(expression, 0);
    }

    private Text text(Expression expression, int depth) {
        if (expression instanceof StringLiteralExpr literal) {
            return Text.of(org.unbescape.java.JavaEscape.unescapeJava(
                    literal.getValue().replaceAll("(?<!\\\\)((?:\\\\\\\\)*+)\\\\s", "$1 ")));
        }
        if (expression instanceof TextBlockLiteralExpr block) {
            return Text.of(block.getValue()
                    .replace("\r\n", "\n")
                    .stripIndent()
                    .replaceAll("(?<!\\\\)((?:\\\\\\\\)*+)\\\\u+([0-9a-fA-F]{4})", "$1\1$2")
                    .translateEscapes()
                    .transform(JavaValues::withUnicodeEscapes));
        }
        if (expression instanceof CharLiteralExpr || expression instanceof IntegerLiteralExpr) {
            return Text.of(
                    expression instanceof CharLiteralExpr character
                            ? character.asChar()
                            : expression.asIntegerLiteralExpr().asNumber());
        }
        if (expression instanceof EnclosedExpr enclosed) {
            return text(enclosed.getInner(), depth);
        }
        if (expression instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS) {
            return text(sum.getLeft(), depth).plus(text(sum.getRight(), depth));
        }
        Variable variable = variable(expression);
        if (variable != null) {
            return variable.value == null || depth > Limits.NESTING ? Text.COMPUTED : text(variable.value, depth + 1);
        }
        return expression.isNameExpr() || expression.isFieldAccessExpr()
                ? Text.of(new Text.Constant(candidates(expression)))
                : Text.COMPUTED;
    }

    private static String withUnicodeEscapes(String marked) {
        return Pattern.compile("\1([0-9a-fA-F]{4})")
                .matcher(marked)
                .replaceAll(found ->
                        Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(found.group(1)))));
    }

    private List<String> candidates(Expression reference) {
        String name = reference.getTokenRange().orElseThrow().toString().replaceAll("\\s", "");
        List<String> candidates = new ArrayList<>();
        for (Node outer = reference;
                outer != null;
                outer = outer.getParentNode().orElse(null)) {
            if (outer instanceof TypeDeclaration<?> type) {
                candidates.add(type.getFullyQualifiedName().orElse("") + "." + name);
            }
            if (outer instanceof ClassOrInterfaceDeclaration type) {
                Stream.concat(type.getExtendedTypes().stream(), type.getImplementedTypes().stream())
                        .forEach(parent -> candidates.addAll(imported(parent.getNameWithScope() + "." + name)));
            }
        }
        candidates.addAll(imported(name));
        return candidates;
    }

    private List<String> imported(String name) {
        String first = name.split("\\.", 2)[0];
        List<String> names = new ArrayList<>();
        unit.getImports().stream()
                .filter(each ->
                        !each.isAsterisk() && each.getName().getIdentifier().equals(first))
                .forEach(each -> names.add(each.getNameAsString() + name.substring(first.length())));
        names.add(unit.getPackageDeclaration()
                        .map(declared -> declared.getNameAsString() + ".")
                        .orElse("")
                + name);
        unit.getImports().stream()
                .filter(ImportDeclaration::isAsterisk)
                .forEach(each -> names.add(each.getNameAsString() + "." + name));
        names.add(name);
        return names;
    }

    /** The keys of {@code Map.of(...)}, or null if the expression is anything else. */
    @Nullable
    Set<String> mapKeys(Expression expression) {
        if (!(expression instanceof MethodCallExpr call)
                || !call.getNameAsString().equals("of")
                || !call.getScope().map(Node::toString).orElse("").endsWith("Map")) {
            return null;
        }
        List<String> keys = IntStream.range(0, call.getArguments().size() / 2)
                .mapToObj(i -> text(call.getArgument(2 * i)).resolve(Map.of(), 0))
                .toList();
        return keys.stream().anyMatch(key -> key.contains(Text.UNKNOWN)) ? null : Set.copyOf(keys);
    }

    /** The names that positional arguments have. A single one may be a map or an array. */
    @Nullable
    Set<String> argumentNames(List<Expression> arguments) {
        Variable only = arguments.size() == 1 ? variable(arguments.get(0)) : null;
        boolean positional = arguments.size() != 1
                || arguments.get(0).isLiteralExpr()
                || (only != null && only.type.matches("String|int|long|double|Integer|Long|BigDecimal"));
        return positional ? Call.positions(arguments.size()) : mapKeys(arguments.get(0));
    }
}
