/** What an input holds, and how two inputs differ. Internal. */
@NullMarked
package org.marcferry.audit;

import org.jspecify.annotations.NullMarked;
