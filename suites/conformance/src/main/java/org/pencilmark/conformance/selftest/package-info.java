/** Tests of the judge itself: seeded faults, generic damage and false alarms. */
package org.pencilmark.conformance.selftest;
