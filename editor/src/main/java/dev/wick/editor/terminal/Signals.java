package dev.wick.editor.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Handles POSIX signals. {@code sun.misc.Signal} is out of the compiler's sight under --release.
 */
final class Signals {
  /** Runs on a thread of its own for each signal. */
  interface Handler {
    void handle(String name, int number);
  }

  private Signals() {}

  static void handle(Handler handler, String... names) throws ReflectiveOperationException {
    Class<?> signalType = Class.forName("sun.misc.Signal");
    Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
    Object proxy =
        Proxy.newProxyInstance(
            Signals.class.getClassLoader(),
            new Class<?>[] {handlerType},
            new Adapter(
                handler, signalType.getMethod("getName"), signalType.getMethod("getNumber")));
    Method install = signalType.getMethod("handle", signalType, handlerType);
    for (String name : names) {
      install.invoke(null, signalType.getConstructor(String.class).newInstance(name), proxy);
    }
  }

  private record Adapter(Handler handler, Method name, Method number) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
        throws ReflectiveOperationException {
      if (method.getDeclaringClass() == Object.class) {
        return method.invoke(this, arguments);
      }
      handler.handle((String) name.invoke(arguments[0]), (Integer) number.invoke(arguments[0]));
      return null;
    }
  }
}
