package dev.wick.lisp.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Writes an adapter for each class that has built-ins, and the module's table of them all. The
 * option {@code wick.index} names the table's class.
 */
@SupportedAnnotationTypes("*")
@SupportedOptions(BuiltinProcessor.TABLE_OPTION)
public final class BuiltinProcessor extends AbstractProcessor {
  static final String TABLE_OPTION = "wick.index";

  private boolean done;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // Later rounds see only what was written here. A module without built-ins gets an empty table.
    if (!done) {
      done = true;
      TypeElement builtin = processingEnv.getElementUtils().getTypeElement(Marks.BUILTIN);
      List<Adapter> adapters = adapt(round.getElementsAnnotatedWith(builtin));
      adapters.forEach(adapter -> write(adapter.qualifiedName(), adapter.source()));
      String table =
          Objects.requireNonNull(processingEnv.getOptions().get(TABLE_OPTION), TABLE_OPTION);
      write(table, TableSource.of(table, adapters));
    }
    return false;
  }

  private List<Adapter> adapt(Set<? extends Element> methods) {
    Map<String, Adapter> byOwner = new TreeMap<>();
    Set<String> names = new HashSet<>();
    for (Element method : methods) {
      TypeElement owner = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
      try {
        BuiltinMethod builtin = BuiltinMethod.of((ExecutableElement) method);
        if (!names.add(builtin.name())) {
          throw new MalformedBuiltinException("Another built-in is named " + builtin.name());
        }
        byOwner.computeIfAbsent(owner.getQualifiedName().toString(), Adapter::new).add(builtin);
      } catch (MalformedBuiltinException malformed) {
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, malformed.getMessage(), method);
      }
    }
    return List.copyOf(byOwner.values());
  }

  private void write(String className, String source) {
    try (Writer writer = processingEnv.getFiler().createSourceFile(className).openWriter()) {
      writer.write(source);
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot write " + className, failure);
    }
  }
}
