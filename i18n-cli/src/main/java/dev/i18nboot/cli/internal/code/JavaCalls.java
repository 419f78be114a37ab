package dev.i18nboot.cli.internal.code;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import dev.i18nboot.cli.internal.found.Invocation;
import dev.i18nboot.cli.internal.found.Invocation.Argument;
import dev.i18nboot.cli.internal.found.Invocation.Receiver;
import dev.i18nboot.cli.internal.found.LookUps;
import dev.i18nboot.cli.internal.found.Text;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the calls in a Java file: what each is made on, and with what. */
final class JavaCalls {
    private static final int MAX_DEPTH = 64;

    private static final Pattern CLASS_NAME = Pattern.compile("[A-Z].*[a-z].*");
    private static final Set<String> STRING_METHODS =
            Set.of("concat", "formatted", "toLowerCase", "toUpperCase", "trim", "strip");

    private final CompilationUnit unit;
    private final JavaVariables variables;
    private final Function<Expression, Text> texts;

    /** Null while a call is being described, since a variable may be made from itself. */
    private final IdentityHashMap<Node, @Nullable Invocation> described = new IdentityHashMap<>();

    JavaCalls(CompilationUnit unit, JavaVariables variables, Function<Expression, Text> texts) {
        this.unit = unit;
        this.variables = variables;
        this.texts = texts;
    }

    /** Null if the node calls nothing. */
    @Nullable
    Invocation of(Node node) {
        if (!(node instanceof NodeWithArguments<?> || node instanceof MethodReferenceExpr)) {
            return null;
        }
        if (!described.containsKey(node)) {
            described.put(node, null);
            described.put(node, describe(node));
        }
        return described.get(node);
    }

    private Invocation describe(Node node) {
        if (node instanceof MethodReferenceExpr reference) {
            Receiver on = receiver(reference.getScope(), 0);
            boolean constructs =
                    reference.getIdentifier().equals("new") && !on.type().isEmpty();
            return new Invocation(JavaNames.line(node), on, constructs ? on.type() : reference.getIdentifier(), null);
        }
        List<Argument> arguments = ((NodeWithArguments<?>) node)
                .getArguments().stream().map(this::argument).toList();
        if (node instanceof MethodCallExpr call) {
            String name = call.getNameAsString();
            Receiver on = call.getScope().isPresent()
                    ? receiver(call.getScope().get(), 0)
                    : Receiver.implicit(
                            Stream.concat(JavaNames.within(call).stream(), JavaNames.staticOwners(unit, name))
                                    .toList());
            return new Invocation(JavaNames.line(call.getName()), on, name, arguments);
        }
        String type = constructed(node);
        return new Invocation(JavaNames.line(node), Receiver.of(type, type), type, arguments);
    }

    private static String constructed(Node node) {
        if (node instanceof ObjectCreationExpr creation) {
            return JavaNames.simple(creation.getType());
        }
        Node outer = node;
        while (!(outer instanceof TypeDeclaration<?>)) {
            outer = outer.getParentNode().orElseThrow();
        }
        TypeDeclaration<?> type = (TypeDeclaration<?>) outer;
        return node instanceof ExplicitConstructorInvocationStmt call && !call.isThis()
                ? JavaNames.supertypes(type).findFirst().map(JavaNames::simple).orElse("Object")
                : type.getNameAsString();
    }

    boolean mayBeString(Expression expression) {
        return Argument.of(typeOf(expression), Text.COMPUTED).mayBeString();
    }

    private Argument argument(Expression expression) {
        String type = typeOf(expression);
        boolean hasText = Argument.of(type, Text.COMPUTED).mayBeString() || expression.isArrayCreationExpr();
        return new Argument(null, type, hasText ? texts.apply(expression) : Text.COMPUTED, namesIn(expression));
    }

    private String typeOf(Expression expression) {
        if (expression.isStringLiteralExpr() || expression.isTextBlockLiteralExpr()) {
            return "String";
        }
        if (expression.isNullLiteralExpr()) {
            return "null";
        }
        if (expression.isLiteralExpr() || expression.isUnaryExpr()) {
            return "int";
        }
        if (expression.isLambdaExpr()
                || expression.isMethodReferenceExpr()
                || expression.isArrayCreationExpr()
                || expression.isClassExpr()) {
            return "Object";
        }
        if (expression instanceof BinaryExpr sum) {
            return sum.getOperator() != BinaryExpr.Operator.PLUS
                    ? "int"
                    : typeOf(sum.getRight()).equals("String")
                                    || typeOf(sum.getLeft()).equals("String")
                            ? "String"
                            : Invocation.UNSEEN;
        }
        if (expression instanceof ConditionalExpr choice) {
            return typeOf(choice.getThenExpr()).equals("String")
                            && typeOf(choice.getElseExpr()).equals("String")
                    ? "String"
                    : Invocation.UNSEEN;
        }
        if (expression instanceof EnclosedExpr enclosed) {
            return typeOf(enclosed.getInner());
        }
        if (expression instanceof ObjectCreationExpr || expression instanceof CastExpr) {
            return JavaNames.simple(((NodeWithType<?, ?>) expression).getType());
        }
        if (expression instanceof MethodCallExpr call) {
            return STRING_METHODS.contains(call.getNameAsString())
                            && call.getScope().isPresent()
                            && typeOf(call.getScope().get()).equals("String")
                    ? "String"
                    : Invocation.UNSEEN;
        }
        Node declaration = variables.declarationOf(expression);
        return declaration instanceof Parameter parameter
                ? JavaNames.typeOf(parameter)
                : declaration instanceof VariableDeclarator declared
                        ? JavaNames.simple(declared.getType())
                        : Invocation.UNSEEN;
    }

    /** The parameters in {@code Map.of(...)} or an array; null if the expression is anything else. */
    private @Nullable Set<String> namesIn(Expression expression) {
        if (expression instanceof ArrayCreationExpr array
                && array.getInitializer().isPresent()) {
            return LookUps.names(array.getInitializer().get().getValues().stream()
                    .map(this::argument)
                    .toList());
        }
        if (expression instanceof MethodCallExpr call
                && call.getNameAsString().equals("of")
                && call.getScope().orElse(null) instanceof NodeWithSimpleName<?> owner
                && owner.getNameAsString().endsWith("Map")) {
            List<String> keys = IntStream.range(0, call.getArguments().size() / 2)
                    .mapToObj(i -> texts.apply(call.getArgument(2 * i)).shape())
                    .toList();
            return keys.stream().anyMatch(key -> key.contains(Text.UNKNOWN)) ? null : Set.copyOf(keys);
        }
        return expression.isNullLiteralExpr() ? Set.of() : null;
    }

    private Receiver receiver(Expression scope, int depth) {
        if (scope.isThisExpr() || scope.isSuperExpr()) {
            return Receiver.implicit(JavaNames.within(scope));
        }
        String type = typeOf(scope);
        if (type.equals("String")) {
            return Receiver.of("", type).withValue(texts.apply(scope));
        }
        Invocation call = scope.isMethodCallExpr() ? of(scope) : null;
        if (call != null) {
            return call.result();
        }
        // The parser takes the left side of a method reference for a type.
        String written = scope.isNameExpr() || scope.isFieldAccessExpr() || scope.isTypeExpr()
                ? scope.getTokenRange().orElseThrow().toString().replaceAll("\\s|<.*", "")
                : "";
        Node declaration =
                scope.isTypeExpr() ? variables.declarationOf(written, scope) : variables.declarationOf(scope);
        if (declaration instanceof VariableDeclarator declared) {
            List<Expression> values = variables.valuesOf(declared);
            Receiver value = values.size() == 1 && depth < MAX_DEPTH
                    ? receiver(values.get(0), depth + 1)
                    : Receiver.of("", Invocation.UNSEEN);
            return value.named(written, JavaNames.simple(declared.getType()));
        }
        if (declaration instanceof Parameter parameter) {
            return Receiver.of(written, JavaNames.typeOf(parameter));
        }
        String last = written.substring(written.lastIndexOf('.') + 1);
        return CLASS_NAME.matcher(last).matches() ? Receiver.of(written, last) : named(written, type, scope);
    }

    /** A name from another file that is formatted or extended is a string. */
    private Receiver named(String written, String type, Expression scope) {
        boolean isConstant = type.equals(Invocation.UNSEEN)
                && !written.isEmpty()
                && scope.getParentNode().orElseThrow() instanceof MethodCallExpr call
                && STRING_METHODS.contains(call.getNameAsString());
        return isConstant ? Receiver.of(written, "String").withValue(texts.apply(scope)) : Receiver.of(written, type);
    }
}
