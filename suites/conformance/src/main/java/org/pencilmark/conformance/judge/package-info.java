/** What the judges of all kinds share: checks, findings, metamorphic relations and seeded faults. */
package org.pencilmark.conformance.judge;
