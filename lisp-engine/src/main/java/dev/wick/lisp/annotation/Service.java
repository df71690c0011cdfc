package dev.wick.lisp.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a type of which each interpreter has one, registered for its built-ins to receive. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Service {}
