# Writes the files in FILES to OUTPUT as the C table that gen/hardware/rtl/template.h declares.
set(rows "")
foreach(path IN LISTS FILES)
  get_filename_component(name "${path}" NAME)
  file(READ "${path}" hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND rows "    {\"${name}\", (const unsigned char[]){${bytes}0}},\n")
endforeach()
file(WRITE "${OUTPUT}"
  "#include \"hardware/rtl/template.h\"\n\nconst gfg_embedded_file gfg_embedded_files[] = {\n${rows}    {0, 0},\n};\n")
