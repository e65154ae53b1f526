/**
 * Generates the demo collection. Each record is a {@link it.leggio.demo.Script} in {@code src/demo/texts}: its
 * description, and the commands that draw its pages. Every random choice is seeded.
 */
package it.leggio.demo;
