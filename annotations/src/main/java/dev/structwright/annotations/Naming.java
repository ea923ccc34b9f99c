package dev.structwright.annotations;

/** How a component's name becomes its column's name. */
public enum Naming {
  /** {@code orderId} stays {@code orderId}. */
  AS_IS,
  /** {@code orderId} becomes {@code order_id}, and {@code rawURLPath} {@code raw_url_path}. */
  SNAKE_CASE
}
