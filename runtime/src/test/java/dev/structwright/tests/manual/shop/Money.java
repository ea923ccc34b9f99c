package dev.structwright.tests.manual.shop;

record Money(long cents) {}
