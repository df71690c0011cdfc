package dev.wick.lisp.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Writes the {@code Primitive} subclass through which Lisp calls the built-ins of one class. */
final class Adapter {
  private static final List<String> DIRECT_ARGUMENTS = List.of("first", "second", "third");

  private static final String TEMPLATE =
      """
      package %1$s;

      import dev.wick.lisp.eval.Interpreter;
      import dev.wick.lisp.eval.Primitive;
      import dev.wick.lisp.value.Conversions;
      import dev.wick.lisp.value.Integers;
      import dev.wick.lisp.value.Symbol;

      @javax.annotation.processing.Generated("dev.wick.lisp.processor.BuiltinProcessor")
      public final class %2$s extends Primitive {
        private %2$s(Interpreter lisp, int index) {
          super(lisp, index, signature(index));
        }

        public static Primitive create(Interpreter lisp, int index) {
          return new %2$s(lisp, index);
        }

        private static Signature signature(int index) {
      %3$s
        }

        @Override
        protected Object invoke(Object first, Object second, Object third) {
      %4$s
        }

        @Override
        protected Object invoke(Object[] arguments) {
      %5$s
        }

        @Override
        public String documentation() {
      %6$s
        }

        @Override
        public String interactiveSpec() {
      %7$s
        }
      %8$s}
      """;

  private static final String SERVICE_GETTER =
      """

        private %1$s %2$s;

        private %1$s %2$s() {
          return %2$s != null ? %2$s : (%2$s = lisp.service(%1$s.class));
        }
      """;

  /** A built-in, with the statements that call it. */
  private record Entry(int index, BuiltinMethod builtin, String call) {
    /** Each has a method of its own, so that compiled Lisp can call it past the switch. */
    String method() {
      String parameters =
          builtin.isDirect() ? "Object first, Object second, Object third" : "Object[] arguments";
      return "\n  public Object run%d(%s) { %s }\n".formatted(index, parameters, call);
    }

    String dispatch(String arguments) {
      return "return run%d(%s);".formatted(index, arguments);
    }
  }

  private final String owner;
  private final Arguments arguments = new Arguments();
  private final List<Entry> entries = new ArrayList<>();

  Adapter(String owner) {
    this.owner = owner;
  }

  String qualifiedName() {
    return owner + "Adapter";
  }

  int size() {
    return entries.size();
  }

  void add(BuiltinMethod builtin) {
    entries.add(new Entry(entries.size(), builtin, returning(builtin.method(), call(builtin))));
  }

  private String call(BuiltinMethod builtin) {
    ExecutableElement method = builtin.method();
    List<VariableElement> positional = builtin.positional();
    StringJoiner call = new StringJoiner(", ", owner + "." + method.getSimpleName() + "(", ")");
    for (VariableElement parameter : method.getParameters()) {
      int position = positional.indexOf(parameter);
      if (position >= builtin.required() && !acceptsNil(parameter)) {
        throw new MalformedBuiltinException("Optional " + parameter + " must be @Nullable");
      }
      if (position >= 0) {
        call.add(arguments.convert(parameter, argument(builtin, position)));
      } else if (Arguments.isSupplied(parameter)) {
        call.add(arguments.supply(parameter));
      } else {
        call.add(positional.isEmpty() ? "arguments" : "rest(arguments, " + positional.size() + ")");
      }
    }
    return call.toString();
  }

  private static boolean acceptsNil(VariableElement parameter) {
    return switch (Arguments.typeName(parameter.asType())) {
      case "int", "long", "double" -> false;
      case "java.lang.Integer", "java.lang.Long", "java.lang.Double", "java.lang.String" ->
          Marks.has(parameter.asType(), Marks.NULLABLE);
      default -> true;
    };
  }

  private static String argument(BuiltinMethod builtin, int position) {
    if (builtin.isDirect()) {
      return DIRECT_ARGUMENTS.get(position);
    }
    return (position < builtin.required() ? "arguments[%d]" : "optional(arguments, %d)")
        .formatted(position);
  }

  private static String returning(ExecutableElement method, String call) {
    boolean nullable = Marks.has(method.getReturnType(), Marks.NULLABLE);
    String statements =
        switch (Arguments.typeName(method.getReturnType())) {
          case "void" -> "%s; return Symbol.NIL;";
          case "boolean" -> "return Symbol.of(%s);";
          case "int" -> "return (long) %s;";
          case "long" -> "return Integers.of(%s);";
          case "java.lang.String", "java.lang.Integer", "java.lang.Boolean", "java.util.List" ->
              "return Conversions.toLisp(%s);";
          default -> nullable ? "return Conversions.toLisp(%s);" : "return %s;";
        };
    return statements.formatted(call);
  }

  String source() {
    int dot = qualifiedName().lastIndexOf('.');
    String direct =
        cases(entry -> entry.builtin().isDirect() ? entry.dispatch("first, second, third") : null);
    String spread = cases(entry -> entry.builtin().isDirect() ? null : entry.dispatch("arguments"));
    StringBuilder members = new StringBuilder();
    entries.forEach(entry -> members.append(entry.method()));
    arguments
        .serviceGetters()
        .forEach((type, getter) -> members.append(SERVICE_GETTER.formatted(type, getter)));
    return TEMPLATE.formatted(
        qualifiedName().substring(0, dot),
        qualifiedName().substring(dot + 1),
        cases(entry -> signature(entry.builtin())),
        direct,
        spread,
        cases(entry -> "return " + literal(entry.builtin().documentation()) + ";"),
        cases(entry -> "return " + literal(entry.builtin().interactive()) + ";"),
        members);
  }

  private static String signature(BuiltinMethod builtin) {
    Object most = builtin.method().isVarArgs() ? "MANY" : builtin.positional().size();
    return "return new Signature(%s, %d, %s);"
        .formatted(literal(builtin.name()), builtin.required(), most);
  }

  /** Returns a switch over the built-ins for which {@code statements} has any. */
  private String cases(Function<Entry, @Nullable String> statements) {
    StringBuilder source = new StringBuilder("    switch (index) {\n");
    for (int index = 0; index < entries.size(); index++) {
      String body = statements.apply(entries.get(index));
      if (body != null) {
        source.append("      case %d: %s\n".formatted(index, body));
      }
    }
    return source + "      default: throw new AssertionError(index);\n    }";
  }

  private static String literal(@Nullable String text) {
    if (text == null) {
      return "null";
    }
    StringBuilder literal = new StringBuilder("\"");
    text.chars().forEach(code -> literal.append(escape((char) code)));
    return literal + "\"";
  }

  private static String escape(char code) {
    if (code < ' ' || code == '"' || code == '\\') {
      return "\\%03o".formatted((int) code);
    }
    return code < 0x7F ? String.valueOf(code) : "\\u%04x".formatted((int) code);
  }
}
