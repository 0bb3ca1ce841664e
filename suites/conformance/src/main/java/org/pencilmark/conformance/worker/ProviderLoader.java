package org.pencilmark.conformance.worker;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.pencilmark.api.Provider;

/** Finds a JVM provider in jars or class folders, or by the name of its class. */
public final class ProviderLoader {
    private static final String BY_CLASS = "class:";

    private ProviderLoader() {}

    /** What {@link #load} takes for a provider on the worker's own class path. */
    public static String location(Class<? extends Provider> type) {
        return BY_CLASS + type.getName();
    }

    /** Loads from a {@link #location}, or from paths that are joined as in a class path.  */
    public static Provider load(String location) {
        try {
            if (location.startsWith(BY_CLASS)) {
                return Class.forName(location.substring(BY_CLASS.length()))
                        .asSubclass(Provider.class)
                        .getConstructor()
                        .newInstance();
            }
            ClassLoader loader = new OwnClassesFirst(urls(location));
            Thread.currentThread().setContextClassLoader(loader);
            List<Provider> found = ServiceLoader.load(Provider.class, loader).stream()
                    .filter(candidate -> loader.equals(candidate.type().getClassLoader()))
                    .map(ServiceLoader.Provider::get)
                    .toList();
            if (found.size() != 1) {
                throw new ProviderException("its META-INF/services/" + Provider.class.getName()
                        + " must name one provider class, but names " + found.size());
            }
            return found.get(0);
        } catch (ReflectiveOperationException | ServiceConfigurationError | LinkageError | MalformedURLException e) {
            throw new ProviderException(
                    e + (e.getCause() == null ? "" : ", because of " + Stopwatch.describe(e.getCause())));
        }
    }

    private static URL[] urls(String paths) throws MalformedURLException {
        List<URL> urls = new ArrayList<>();
        for (String path : paths.split(File.pathSeparator, -1)) {
            urls.add(Path.of(path).toUri().toURL());
        }
        return urls.toArray(URL[]::new);
    }

    /** The user's own version of a library must be the one that is judged, not the one that Pencilmark ships. */
    private static final class OwnClassesFirst extends URLClassLoader {
        OwnClassesFirst(URL[] urls) {
            super(urls, ProviderLoader.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            boolean shared = name.startsWith("java.") || name.startsWith(Provider.class.getPackageName() + ".");
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                if (loaded != null) {
                    return loaded;
                }
                return shared || findResource(name.replace('.', '/') + ".class") == null
                        ? super.loadClass(name, resolve)
                        : findClass(name);
            }
        }
    }
}
