/** Learning: the files of the GANs that stand apart from styles, and what their training shares. */
package org.mapremix.generator.model;
