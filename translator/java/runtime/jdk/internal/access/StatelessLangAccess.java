package jdk.internal.access;

/** JDK classes call JavaLangAccess as an interface, so it needs a class. */
final class StatelessLangAccess implements JavaLangAccess {}
