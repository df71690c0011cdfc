package dev.wick.lisp.processor;

import java.util.Optional;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;

/** Finds annotations by name, since this module is built before the one that declares them. */
final class Marks {
  static final String BUILTIN = "dev.wick.lisp.annotation.Builtin";
  static final String CHAR = "dev.wick.lisp.annotation.Char";
  static final String CURRENT = "dev.wick.lisp.annotation.Current";
  static final String NATURAL = "dev.wick.lisp.annotation.Natural";
  static final String OPT = "dev.wick.lisp.annotation.Opt";
  static final String SERVICE = "dev.wick.lisp.annotation.Service";
  static final String NULLABLE = "org.jspecify.annotations.Nullable";

  private Marks() {}

  static boolean has(AnnotatedConstruct construct, String annotation) {
    return find(construct, annotation).isPresent();
  }

  static Optional<? extends AnnotationMirror> find(
      AnnotatedConstruct construct, String annotation) {
    return construct.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals(annotation))
        .findFirst();
  }
}
