/** Marks as JSON: worded for the API, typed for storage. Fields are only ever added. */
@NullMarked
package parsemark.internal.exercises.result;

import org.jspecify.annotations.NullMarked;
