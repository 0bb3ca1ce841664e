/** How the suite reaches a provider: in a child process behind the protocol, or in this JVM. */
package org.pencilmark.conformance.worker;
