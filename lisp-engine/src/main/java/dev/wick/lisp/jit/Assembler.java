package dev.wick.lisp.jit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import dev.wick.lisp.value.Cons;
import java.util.Arrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the instructions of one method, and hands out its local variables. */
final class Assembler {
  private final ClassBuilder owner;
  private final MethodVisitor visitor;
  private final String name;
  private final String descriptor;
  private int nextLocal;

  Assembler(
      ClassBuilder owner, MethodVisitor visitor, String name, String descriptor, int firstLocal) {
    this.owner = owner;
    this.visitor = visitor;
    this.name = name;
    this.descriptor = descriptor;
    this.nextLocal = firstLocal;
  }

  static String descriptor(Class<?> result, Class<?>... parameters) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      descriptor.append(parameter.descriptorString());
    }
    return descriptor.append(')').append(result.descriptorString()).toString();
  }

  /** Returns {@code leading} followed by {@code count} times {@code type}. */
  static Class<?>[] repeated(Class<?> type, int count, Class<?>... leading) {
    Class<?>[] types = Arrays.copyOf(leading, leading.length + count);
    Arrays.fill(types, leading.length, types.length, type);
    return types;
  }

  MethodVisitor raw() {
    return visitor;
  }

  void op(int opcode) {
    visitor.visitInsn(opcode);
  }

  /** Returns a mark with which {@link #release} frees the locals taken from now on. */
  int mark() {
    return nextLocal;
  }

  void release(int mark) {
    nextLocal = mark;
  }

  int newLocal() {
    return nextLocal++;
  }

  int newLongLocal() {
    nextLocal += 2;
    return nextLocal - 2;
  }

  void load(int local) {
    visitor.visitVarInsn(ALOAD, local);
  }

  void store(int local) {
    visitor.visitVarInsn(ASTORE, local);
  }

  /** Moves the reference on top of the stack into a new local, and returns that. */
  int keep() {
    int local = newLocal();
    store(local);
    return local;
  }

  int keepInt() {
    int local = newLocal();
    visitor.visitVarInsn(ISTORE, local);
    return local;
  }

  void loadInt(int local) {
    visitor.visitVarInsn(ILOAD, local);
  }

  void loadLong(int local) {
    visitor.visitVarInsn(LLOAD, local);
  }

  void storeLong(int local) {
    visitor.visitVarInsn(LSTORE, local);
  }

  void integer(int value) {
    if (value <= 5) {
      op(ICONST_0 + value);
    } else {
      visitor.visitLdcInsn(value);
    }
  }

  void constant(Object value) {
    String type = Type.getDescriptor(ClassBuilder.typeOf(value));
    visitor.visitFieldInsn(GETSTATIC, ClassBuilder.NAME, owner.constant(value), type);
  }

  void cast(Class<?> type) {
    visitor.visitTypeInsn(CHECKCAST, Type.getInternalName(type));
  }

  /** Replaces the array on top of the stack with one of its elements. */
  void element(int index) {
    integer(index);
    op(AALOAD);
  }

  /** Pushes an array of the values in {@code count} locals, the first of which is {@code first}. */
  void arrayOfLocals(int first, int count) {
    newArray(count);
    for (int i = 0; i < count; i++) {
      op(DUP);
      integer(i);
      load(first + i);
      op(AASTORE);
    }
  }

  void newArray(int length) {
    integer(length);
    visitor.visitTypeInsn(ANEWARRAY, "java/lang/Object");
  }

  /** Reads or writes the cdr of a box, as {@code opcode} says. */
  void boxField(int opcode) {
    visitor.visitFieldInsn(opcode, Type.getInternalName(Cons.class), "cdr", "Ljava/lang/Object;");
  }

  void call(Class<?> type, String method, Class<?> result, Class<?>... parameters) {
    invoke(INVOKEVIRTUAL, type, method, descriptor(result, parameters));
  }

  void callStatic(Class<?> type, String method, Class<?> result, Class<?>... parameters) {
    invoke(INVOKESTATIC, type, method, descriptor(result, parameters));
  }

  void initialize(Class<?> type, Class<?>... parameters) {
    invoke(INVOKESPECIAL, type, "<init>", descriptor(void.class, parameters));
  }

  private void invoke(int opcode, Class<?> type, String method, String signature) {
    visitor.visitMethodInsn(opcode, Type.getInternalName(type), method, signature, false);
  }

  /** Calls the static method that {@code stub} has written. */
  void call(Assembler stub) {
    visitor.visitMethodInsn(INVOKESTATIC, ClassBuilder.NAME, stub.name, stub.descriptor, false);
  }

  void jump(int opcode, Label target) {
    visitor.visitJumpInsn(opcode, target);
  }

  void place(Label label) {
    visitor.visitLabel(label);
  }

  Label here() {
    Label label = new Label();
    place(label);
    return label;
  }

  /** Jumps unless the reference on top of the stack, which is popped, is of {@code type}. */
  void jumpUnlessInstance(Class<?> type, Label target) {
    visitor.visitTypeInsn(INSTANCEOF, Type.getInternalName(type));
    jump(IFEQ, target);
  }

  /**
   * Starts, here, the handler of whatever is thrown between two labels. Handlers are tried in the
   * order in which they are started, so an inner one must come first.
   */
  void handle(Label start, Label end) {
    Label handler = new Label();
    visitor.visitTryCatchBlock(start, end, handler, null);
    place(handler);
  }

  void finish() {
    owner.measure(here());
    visitor.visitMaxs(0, 0);
    visitor.visitEnd();
  }
}
