/**
 * A map as a 3D scene: the meshes of its ground, roads, water, houses and trees, and the glTF file
 * that holds them. Points are in map metres, with the height as z.
 */
package org.mapremix.rasterize.export.scene;
