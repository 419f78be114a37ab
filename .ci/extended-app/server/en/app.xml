<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="hello">Hello</string>
  <plurals name="cats">
    <item quantity="one">%d cat</item>
    <item quantity="other">%d cats</item>
  </plurals>
</resources>
