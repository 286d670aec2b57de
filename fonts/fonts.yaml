# The typefaces are npm packages. A style gives each role one of these families.
families:
  old-standard:
    regular: "@expo-google-fonts/old-standard-tt/OldStandardTT_400Regular.ttf"
    bold: "@expo-google-fonts/old-standard-tt/OldStandardTT_700Bold.ttf"
    italic: "@expo-google-fonts/old-standard-tt/OldStandardTT_400Regular_Italic.ttf"
  pt-serif:
    regular: "@expo-google-fonts/pt-serif/400Regular/PTSerif_400Regular.ttf"
    bold: "@expo-google-fonts/pt-serif/700Bold/PTSerif_700Bold.ttf"
    italic: "@expo-google-fonts/pt-serif/400Regular_Italic/PTSerif_400Regular_Italic.ttf"
    bold-italic: "@expo-google-fonts/pt-serif/700Bold_Italic/PTSerif_700Bold_Italic.ttf"
  franklin:
    regular: "@expo-google-fonts/libre-franklin/400Regular/LibreFranklin_400Regular.ttf"
    bold: "@expo-google-fonts/libre-franklin/700Bold/LibreFranklin_700Bold.ttf"
    italic: "@expo-google-fonts/libre-franklin/400Regular_Italic/LibreFranklin_400Regular_Italic.ttf"
  archivo-narrow:
    regular: "@expo-google-fonts/archivo-narrow/400Regular/ArchivoNarrow_400Regular.ttf"
    bold: "@expo-google-fonts/archivo-narrow/700Bold/ArchivoNarrow_700Bold.ttf"
    italic: "@expo-google-fonts/archivo-narrow/400Regular_Italic/ArchivoNarrow_400Regular_Italic.ttf"
  dejavu-serif:
    regular: dejavu-fonts-ttf/ttf/DejaVuSerif.ttf
  dejavu-sans:
    regular: dejavu-fonts-ttf/ttf/DejaVuSans.ttf
fallback: [dejavu-serif, dejavu-sans]
