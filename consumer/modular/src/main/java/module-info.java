module example.weather {
  requires dev.structwright.annotations;
  requires dev.structwright.runtime;
  requires static java.compiler; // Generated classes carry its @Generated.
}
