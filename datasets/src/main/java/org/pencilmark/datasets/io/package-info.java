/** Reading and writing cases, answers and matrices. JSON binds to the records generically, with no code for each kind. */
package org.pencilmark.datasets.io;
