package dev.wick.lisp.script;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Describes the {@code elisp} script engine, and makes instances of it. */
public final class ElispEngineFactory implements ScriptEngineFactory {
  /** For {@code ServiceLoader}. */
  public ElispEngineFactory() {}

  @Override
  public ScriptEngine getScriptEngine() {
    return new ElispEngine(this);
  }

  @Override
  public String getEngineName() {
    return "Wick";
  }

  @Override
  public String getEngineVersion() {
    return "0.1.0";
  }

  @Override
  public String getLanguageName() {
    return "Emacs Lisp";
  }

  @Override
  public String getLanguageVersion() {
    return "28.2";
  }

  @Override
  public List<String> getNames() {
    return List.of("elisp", "emacs-lisp");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("el");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-emacs-lisp");
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return "(" + (method + " " + object + " " + String.join(" ", arguments)).strip() + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return "(princ \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    return String.join("\n", statements);
  }
}
