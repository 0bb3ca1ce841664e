package org.pencilmark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pencilmark.api.Kind;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.LocalEndpoint;
import org.pencilmark.datasets.Level;
import org.pencilmark.reference.ReferenceProvider;

/** Every reference solver passes at every level. */
class ReferenceConformanceTest {
    @TestFactory
    Stream<DynamicNode> theReferenceConforms() {
        return Conformance.of(new ReferenceProvider())
                .kinds(Kinds.suites().map(Suite::kind).toArray(Kind<?, ?>[]::new))
                .level(Level.EXTREME)
                .tries(10)
                .timeout(Duration.ofMinutes(2))
                .tests();
    }

    @Test
    void itsPromisesUseOnlyTagsThatExist() {
        try (Endpoint reference = new LocalEndpoint(new ReferenceProvider())) {
            assertThat(reference.info().doubts()).isEmpty();
        }
    }
}
