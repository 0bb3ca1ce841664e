package org.pencilmark.conformance.worker;

import org.pencilmark.api.Problem;

/** A provider, ready to be asked. It survives whatever the provider does, and serves one thread at a time. */
public interface Endpoint extends AutoCloseable {
    /** What the provider declares. Throws {@link ProviderException} if it will not start. */
    ProviderInfo info();

    <P extends Problem, S> Reply<S> solve(Request<P, S> request);

    @Override
    void close();
}
