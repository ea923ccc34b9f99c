package dev.structwright.tests.manual.shop;

import dev.structwright.annotations.Converter;

final class InCents implements Converter<Money, Long> {
  @Override
  public Long toColumn(Money money) {
    return money.cents();
  }

  @Override
  public Money fromColumn(Long cents) {
    return new Money(cents);
  }
}
