package dev.wick.lisp.eval;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.Symbol;

/** The operators that the analyzer itself understands. Every other construct is a macro. */
public enum SpecialForm implements Opaque {
  QUOTE("quote", 1, 1, "Return OBJECT itself instead of evaluating it.", "OBJECT"),
  FUNCTION(
      "function",
      1,
      1,
      "Return the function that NAME-OR-LAMBDA stands for, closed over the lexical variables.",
      "NAME-OR-LAMBDA"),
  PROGN("progn", 0, "Run BODY in order and return the last value.", "&rest BODY"),
  PROG1("prog1", 1, "Run FIRST, then BODY, and return what FIRST gave.", "FIRST &rest BODY"),
  IF("if", 2, "Run THEN unless TEST gives nil; in that case run ELSE.", "TEST THEN &rest ELSE"),
  COND(
      "cond",
      0,
      """
      Run the first of CLAUSES, each (TEST BODY...), whose TEST is not nil.
      A clause without a body gives the value of its test.""",
      "&rest CLAUSES"),
  AND("and", 0, "Run FORMS until one gives nil, and return the last value, or t.", "&rest FORMS"),
  OR("or", 0, "Return the first value of FORMS that is not nil, running no more.", "&rest FORMS"),
  WHILE("while", 1, "Repeat BODY for as long as TEST is not nil. Return nil.", "TEST &rest BODY"),
  SETQ(
      "setq",
      0,
      "Set each NAME to its VALUE in turn, and return the last value.",
      "[NAME VALUE]..."),
  LET(
      "let",
      1,
      """
      Compute all the values of BINDINGS, bind them, and run BODY.
      A binding is (NAME VALUE), or a bare NAME to bind it to nil.""",
      "BINDINGS &rest BODY"),
  LET_STAR(
      "let*",
      1,
      "Run BODY as `let' does, but let each of BINDINGS see the earlier ones.",
      "BINDINGS &rest BODY"),
  DEFVAR(
      "defvar",
      1,
      """
      Declare NAME a dynamic variable, and give it VALUE unless it has one.
      Without VALUE, the declaration only holds in the file or scope around it.""",
      "NAME &optional VALUE DOCSTRING"),
  DEFCONST(
      "defconst",
      2,
      "Declare NAME a dynamic variable that is not meant to change, and set it to VALUE.",
      "NAME VALUE &optional DOCSTRING"),
  CATCH(
      "catch",
      1,
      "Run BODY, which can return early by calling `throw' with the value of TAG.",
      "TAG &rest BODY"),
  UNWIND_PROTECT(
      "unwind-protect",
      1,
      "Run FORM and return its value. Run CLEANUP afterwards, however FORM is left.",
      "FORM &rest CLEANUP"),
  CONDITION_CASE(
      "condition-case",
      2,
      """
      Run FORM; on an error, run the first of HANDLERS that names its condition.
      A handler is (CONDITIONS BODY...), where t matches everything. BODY sees NAME
      bound to (SYMBOL . DATA). A :success handler sees it bound to FORM's value.""",
      "NAME FORM &rest HANDLERS"),
  INTERACTIVE(
      "interactive",
      0,
      """
      Mark the function around this form as a command.
      SPEC tells `call-interactively' how to get the arguments: it is a string of
      codes, one to a line, or a form that returns a list.""",
      "&optional SPEC &rest MODES");

  private final String lispName;
  private final int minArguments;
  private final int maxArguments;
  private final String summary;
  private final String usage;

  SpecialForm(String lispName, int minArguments, String summary, String usage) {
    this(lispName, minArguments, LispFunction.MANY, summary, usage);
  }

  SpecialForm(String lispName, int minArguments, int maxArguments, String summary, String usage) {
    this.lispName = lispName;
    this.minArguments = minArguments;
    this.maxArguments = maxArguments;
    this.summary = summary;
    this.usage = usage;
  }

  public String lispName() {
    return lispName;
  }

  public int minArguments() {
    return minArguments;
  }

  public String documentation() {
    return summary + "\n\n(fn " + usage + ")";
  }

  @Override
  public String typeName() {
    return "subr";
  }

  @Override
  public String printed() {
    return "#<subr " + lispName + ">";
  }

  Node analyze(Analyzer analyzer, Symbol name, Object[] forms) {
    if (forms.length < minArguments || forms.length > maxArguments) {
      throw Errors.wrongArgumentCount(name, forms.length);
    }
    return switch (this) {
      case QUOTE -> new ControlNodes.Constant(forms[0]);
      case FUNCTION -> FunctionForms.function(analyzer, forms[0]);
      case INTERACTIVE -> FunctionForms.interactive(analyzer, forms);
      case PROGN -> analyzer.body(forms, 0);
      case PROG1 -> new ControlNodes.Prog1(analyzer.analyze(forms[0]), analyzer.body(forms, 1));
      case IF -> ControlForms.conditional(analyzer, forms);
      case COND -> ControlForms.cond(analyzer, forms, 0);
      case AND -> ControlForms.and(analyzer, forms);
      case OR -> ControlForms.or(analyzer, forms);
      case WHILE -> ControlForms.loop(analyzer.forLoop(), forms);
      case CATCH -> ControlForms.catchTag(analyzer, forms);
      case UNWIND_PROTECT -> ControlForms.unwindProtect(analyzer, forms);
      case CONDITION_CASE -> ControlForms.conditionCase(analyzer, forms);
      case SETQ -> BindingForms.setq(analyzer, name, forms);
      case LET -> BindingForms.let(analyzer, forms);
      case LET_STAR -> BindingForms.letStar(analyzer, forms);
      case DEFVAR -> DefinitionForms.defvar(analyzer, forms);
      case DEFCONST -> DefinitionForms.defconst(analyzer, forms);
    };
  }
}
