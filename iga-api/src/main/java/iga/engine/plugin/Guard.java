package iga.engine.plugin;

import iga.api.spi.ComputationException;
import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.api.spi.Space;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the engine and a plugin from outside, so that whatever the plugin throws, and any unusable answer, is
 * reported with its name and its jar. As a proxy it also covers methods that the interfaces gain later.
 */
public final class Guard implements InvocationHandler {
    private final Object target;
    private final String attribution;

    /** For a space, the degree that was asked for. */
    private final int degree;

    private Guard(Object target, String attribution, int degree) {
        this.target = target;
        this.attribution = attribution;
        this.degree = degree;
    }

    /** A shipped plugin is left bare: its messages name it, and making a proxy would slow every start. */
    public static <P extends Plugin> P around(Class<P> type, P plugin) {
        Kind kind = Kind.of(type);
        if (kind.ships(plugin) || plugin instanceof JoinedPenalty || Proxy.isProxyClass(plugin.getClass())) {
            return plugin;
        }
        return new Guard(plugin, kind.label() + " " + plugin.name() + " from " + Origin.of(plugin) + ": ", 0).as(type);
    }

    /** For the contract checks, which spare no plugin and whose reader knows which one is meant. */
    public static <P extends Plugin> P anonymous(Class<P> type, P plugin) {
        return new Guard(plugin, "", 0).as(type);
    }

    /**
     * Whether a plugin has its own version of a default method. If not, the engine knows the answer, and need not ask
     * for it on each of a million elements.
     */
    public static boolean overrides(Plugin plugin, String method, Class<?> firstParameter) {
        if (plugin instanceof JoinedPenalty joined) {
            return joined.parts().stream().anyMatch(part -> overrides(part.penalty(), method, firstParameter));
        }
        if (Proxy.isProxyClass(plugin.getClass()) && Proxy.getInvocationHandler(plugin) instanceof Guard guard) {
            return overrides((Plugin) guard.target, method, firstParameter);
        }
        try {
            Class<?> owner = plugin.getClass()
                    .getMethod(method, firstParameter, Parameters.class)
                    .getDeclaringClass();
            return !owner.getPackageName().equals(Plugin.class.getPackageName());
        } catch (NoSuchMethodException absent) {
            return false;
        }
    }

    /** The message, with the exception's class unless it is one that is thrown on purpose. */
    public static String inOneLine(Throwable failure) {
        Class<?> type = failure.getClass();
        boolean deliberate = type == IllegalArgumentException.class
                || type == IllegalStateException.class
                || failure instanceof ComputationException;
        String message = failure.getMessage();
        return (deliberate && message != null ? message : failure.toString()).replaceAll("\\s*\\R\\s*", " ");
    }

    Object target() {
        return target;
    }

    private <T> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getName().equals("equals")) {
            return proxy == arguments[0];
        }
        Object answer;
        try {
            answer = method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw blamed(Objects.requireNonNullElse(thrown.getCause(), thrown));
        }
        Optional<String> fault = Answers.fault(method, arguments, answer, degree);
        if (fault.isPresent()) {
            throw new ComputationException(attribution + method.getName() + "() " + fault.get());
        }
        return answer instanceof Space ? new Guard(answer, attribution, (int) arguments[1]).as(Space.class) : answer;
    }

    private Throwable blamed(Throwable thrown) {
        if (thrown instanceof CancellationException || thrown instanceof OutOfMemoryError) {
            return thrown;
        }
        String message = attribution + inOneLine(thrown);
        StackTraceElement[] trace = thrown.getStackTrace();
        if (thrown instanceof IllegalArgumentException) {
            return trace.length > 0 && isMakingAnAnswer(trace[0])
                    ? new ComputationException(message, thrown)
                    : new IllegalArgumentException(message, thrown);
        }
        boolean locate = trace.length > 0 && !(thrown instanceof ComputationException);
        return new ComputationException(locate ? message + ", at " + trace[0] : message, thrown);
    }

    /** When these factories refuse a NaN, it is the plugin's own: that is a fault, not a refusal of the user's input. */
    private static boolean isMakingAnAnswer(StackTraceElement thrower) {
        String factory = thrower.getClassName() + "." + thrower.getMethodName();
        return factory.matches(
                "iga\\.api\\.spi\\.(Quadrature\\.(of|part|checked|withDefect)|(PenaltyTerm|LineTerm|SparseMatrix)\\..*)");
    }
}
