<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="hello">Grüß dich</string>
  <plurals name="cats">
    <item quantity="one">%d Katze</item>
    <item quantity="other">%d Katzen</item>
  </plurals>
</resources>
