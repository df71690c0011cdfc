package dev.wick.lisp.processor;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Writes the expressions that fill the parameters of one adapter's built-ins. */
final class Arguments {
  private static final String INTERPRETER = "dev.wick.lisp.eval.Interpreter";

  private final Map<String, String> serviceGetters = new TreeMap<>();

  /** Returns the name of the getter that the adapter needs for each service type. */
  Map<String, String> serviceGetters() {
    return serviceGetters;
  }

  /** Tells whether {@code parameter} is filled without taking a Lisp argument. */
  static boolean isSupplied(VariableElement parameter) {
    return Marks.has(parameter, Marks.CURRENT)
        || typeName(parameter.asType()).equals(INTERPRETER)
        || (parameter.asType() instanceof DeclaredType type
            && Marks.has(type.asElement(), Marks.SERVICE));
  }

  String supply(VariableElement parameter) {
    String type = typeName(parameter.asType());
    if (Marks.has(parameter, Marks.CURRENT)) {
      return callFactory(parameter, "current", "");
    }
    if (type.equals(INTERPRETER)) {
      return "lisp";
    }
    return serviceGetters.computeIfAbsent(type, unused -> "service" + serviceGetters.size()) + "()";
  }

  /** Returns the expression that converts the Lisp value {@code value} for {@code parameter}. */
  String convert(VariableElement parameter, String value) {
    String converted = convertNonNull(parameter, value);
    return Marks.has(parameter.asType(), Marks.NULLABLE)
        ? "%s == Symbol.NIL ? null : %s".formatted(value, converted)
        : converted;
  }

  private String convertNonNull(VariableElement parameter, String value) {
    String natural = Marks.has(parameter, Marks.NATURAL) ? "Natural" : "";
    return switch (typeName(parameter.asType())) {
      case "java.lang.Object" -> value;
      case "boolean" -> value + " != Symbol.NIL";
      case "long", "java.lang.Long" -> "Conversions.to%sLong(%s)".formatted(natural, value);
      case "int", "java.lang.Integer" ->
          "Conversions.to%s(%s)"
              .formatted(Marks.has(parameter, Marks.CHAR) ? "Char" : natural + "Int", value);
      case "double", "java.lang.Double" -> "Conversions.toDouble(%s)".formatted(value);
      case "java.lang.String" -> "Conversions.toText(%s)".formatted(value);
      case "dev.wick.lisp.value.LispFunction" ->
          "lisp.functions().resolveWhenCalled(%s)".formatted(value);
      default -> callFactory(parameter, "fromLisp", value);
    };
  }

  /**
   * Calls a static method of the parameter's type, passing {@code value} where nothing is supplied.
   */
  private String callFactory(VariableElement parameter, String name, String value) {
    ExecutableElement factory = factory(parameter.asType(), name);
    return factory.getParameters().stream()
        .map(each -> isSupplied(each) ? supply(each) : value)
        .collect(Collectors.joining(", ", typeName(parameter.asType()) + "." + name + "(", ")"));
  }

  private static ExecutableElement factory(TypeMirror type, String name) {
    if (type instanceof DeclaredType declared) {
      for (ExecutableElement method :
          ElementFilter.methodsIn(declared.asElement().getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(name)
            && method.getModifiers().contains(Modifier.STATIC)) {
          return method;
        }
      }
    }
    throw new MalformedBuiltinException(typeName(type) + " needs a static method " + name);
  }

  /** Returns the name of {@code type} without its annotations or type arguments. */
  static String typeName(TypeMirror type) {
    return type instanceof DeclaredType declared
        ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }
}
