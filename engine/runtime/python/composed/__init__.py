"""The port of composed/, for a controller that has only a bitmap."""
