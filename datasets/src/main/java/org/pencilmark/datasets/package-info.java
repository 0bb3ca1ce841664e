/** The problems that solvers are given: curated cases, seeded generators and benchmark sets, by family. */
package org.pencilmark.datasets;
