<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="hello">Olá</string>
  <plurals name="cats">
    <item quantity="one">%d gato</item>
    <item quantity="other">%d gatos</item>
  </plurals>
</resources>
