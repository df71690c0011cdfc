package dev.wick.lisp.jit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.wick.lisp.eval.Code;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** One class in the making. The objects that its code uses become static final fields. */
final class ClassBuilder {
  static final String NAME = "dev/wick/lisp/jit/Compiled";

  /** HotSpot leaves a longer method to its own interpreter, which is slower than our tree. */
  private static final int MOST_METHOD_BYTES = 8000;

  private final ClassWriter writer = new FrameWriter();
  private final Class<?> base;
  private final List<Object> constants = new ArrayList<>();
  private final IdentityHashMap<Object, String> constantNames = new IdentityHashMap<>();
  private int stubCount;
  private boolean tooLong;

  ClassBuilder(Class<?> base) {
    this.base = base;
    String name = Type.getInternalName(base);
    String parent = base.isInterface() ? "java/lang/Object" : name;
    writer.visit(
        V17, ACC_FINAL, NAME, null, parent, base.isInterface() ? new String[] {name} : null);
  }

  Assembler method(String name, Class<?> result, Class<?>... parameters) {
    return start(ACC_PUBLIC, name, result, parameters);
  }

  /** Starts a static method with a name of its own. */
  Assembler stub(Class<?> result, Class<?>... parameters) {
    return start(ACC_STATIC, "stub" + stubCount++, result, parameters);
  }

  private Assembler start(int access, String name, Class<?> result, Class<?>... parameters) {
    String descriptor = Assembler.descriptor(result, parameters);
    int slots = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - (access == ACC_STATIC ? 1 : 0);
    return new Assembler(
        this, writer.visitMethod(access, name, descriptor, null, null), name, descriptor, slots);
  }

  /** Notes where a finished method ends. */
  void measure(Label end) {
    tooLong |= end.getOffset() > MOST_METHOD_BYTES;
  }

  /** Returns the name of the field that holds {@code value}, whose type is {@link #typeOf}. */
  String constant(Object value) {
    String name = constantNames.get(value);
    if (name == null) {
      name = "constant" + constants.size();
      constantNames.put(value, name);
      constants.add(value);
      writer.visitField(
          ACC_STATIC | ACC_FINAL, name, Type.getDescriptor(typeOf(value)), null, null);
    }
    return name;
  }

  /** Returns the closest type of {@code value} that generated code is allowed to name. */
  static Class<?> typeOf(Object value) {
    Class<?> type = value.getClass();
    return canName(type) ? type : Object.class;
  }

  /** On the module path, the classes of a module that builds on this one are out of reach. */
  static boolean canName(Class<?> type) {
    Module own = ClassBuilder.class.getModule();
    return Modifier.isPublic(type.getModifiers())
        && own.canRead(type.getModule())
        && type.getModule().isExported(type.getPackageName(), own);
  }

  /** Defines the class and returns an instance, or null if a method came out too long. */
  @Nullable Object instantiate(@Nullable Code superArgument) {
    if (tooLong) {
      return null;
    }
    writeConstructor(superArgument);
    Object[] classData = writeInitializer();
    try {
      MethodHandles.lookup().defineHiddenClassWithClassData(writer.toByteArray(), classData, true);
    } catch (IllegalAccessException denied) {
      throw new LinkageError("Cannot define compiled code", denied);
    }
    return classData[constants.size()];
  }

  private void writeConstructor(@Nullable Code superArgument) {
    Assembler code = method("<init>", void.class);
    code.load(0);
    if (superArgument == null) {
      code.initialize(Object.class);
    } else {
      code.constant(superArgument);
      code.initialize(base, Code.class);
    }
    code.op(RETURN);
    code.finish();
  }

  /** The initializer takes the constants from an array, and leaves an instance at its end. */
  private Object[] writeInitializer() {
    Assembler code = start(ACC_STATIC, "<clinit>", void.class);
    code.callStatic(MethodHandles.class, "lookup", MethodHandles.Lookup.class);
    code.raw().visitLdcInsn("_");
    code.raw().visitLdcInsn(Type.getType(Object[].class));
    code.callStatic(
        MethodHandles.class,
        "classData",
        Object.class,
        MethodHandles.Lookup.class,
        String.class,
        Class.class);
    code.cast(Object[].class);
    for (int i = 0; i < constants.size(); i++) {
      Class<?> type = typeOf(constants.get(i));
      code.op(DUP);
      code.element(i);
      code.cast(type);
      code.raw().visitFieldInsn(PUTSTATIC, NAME, "constant" + i, Type.getDescriptor(type));
    }
    code.integer(constants.size());
    code.raw().visitTypeInsn(NEW, NAME);
    code.op(DUP);
    code.raw().visitMethodInsn(INVOKESPECIAL, NAME, "<init>", "()V", false);
    code.op(AASTORE);
    code.op(RETURN);
    code.finish();
    return Arrays.copyOf(constants.toArray(), constants.size() + 1);
  }

  /**
   * Wherever two paths meet with values of different types, all that matters is that both are Lisp.
   */
  private static final class FrameWriter extends ClassWriter {
    FrameWriter() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return "java/lang/Object";
    }
  }
}
