/**
 * Other people's libraries as providers. Each adapter is faithful: it calls the library as its documentation says, with
 * no scaling, checking or repair, and turns only a documented failure into giving up.
 */
package org.pencilmark.adapters;
