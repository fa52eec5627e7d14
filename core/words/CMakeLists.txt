grasp_layer(PUBLIC grasp_syntax PRIVATE unistring::unistring)
grasp_embed(grasp_words english.toml wording_template words/wording.h)
