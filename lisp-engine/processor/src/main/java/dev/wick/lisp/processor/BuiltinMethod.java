package dev.wick.lisp.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** An annotated method, and what its signature says to Lisp. */
record BuiltinMethod(
    ExecutableElement method, String name, String doc, @Nullable String interactive) {
  private static final int MOST_DIRECT = 3;

  static BuiltinMethod of(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    if (!modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE)) {
      throw new MalformedBuiltinException("A built-in must be static, and not private");
    }
    Map<String, Object> values = new HashMap<>();
    Marks.find(method, Marks.BUILTIN)
        .orElseThrow()
        .getElementValues()
        .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
    String doc = String.valueOf(values.get("doc")).strip();
    if (doc.isEmpty()) {
      throw new MalformedBuiltinException("A built-in needs a docstring");
    }
    String interactive =
        values.get("interactive") instanceof List<?> specs && !specs.isEmpty()
            ? (String) ((AnnotationValue) specs.get(0)).getValue()
            : null;
    return new BuiltinMethod(method, String.valueOf(values.get("name")), doc, interactive);
  }

  /** Returns the parameters that each take one Lisp argument. */
  List<VariableElement> positional() {
    List<VariableElement> parameters = new ArrayList<>(method.getParameters());
    if (method.isVarArgs()) {
      parameters.remove(parameters.size() - 1);
    }
    parameters.removeIf(Arguments::isSupplied);
    return parameters;
  }

  int required() {
    return (int) positional().stream().takeWhile(each -> !Marks.has(each, Marks.OPT)).count();
  }

  /** Tells whether the arguments arrive one by one, not in an array. */
  boolean isDirect() {
    return !method.isVarArgs() && positional().size() <= MOST_DIRECT;
  }

  /** Returns the docstring with a last line that names the arguments, unless it has its own. */
  String documentation() {
    if (doc.contains("\n(fn")) {
      return doc;
    }
    StringJoiner usage = new StringJoiner(" ", "\n\n(", ")").add("fn");
    List<VariableElement> positional = positional();
    for (int i = 0; i < positional.size(); i++) {
      usage.add((i == required() ? "&optional " : "") + lispName(positional.get(i)));
    }
    if (method.isVarArgs()) {
      usage.add("&rest " + lispName(method.getParameters().get(method.getParameters().size() - 1)));
    }
    return doc + usage;
  }

  private static String lispName(VariableElement parameter) {
    String javaName = parameter.getSimpleName().toString();
    return javaName.replaceAll("([a-z])([A-Z])", "$1-$2").toUpperCase(Locale.ROOT);
  }
}
