<abi-corpus version='2.1' soname='libdecader-kpp.so.0'>
  <elf-function-symbols>
    <elf-symbol name='decader_kpp_create' version='DECADER_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='decader_kpp_destroy' version='DECADER_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='decader_kpp_integrate' version='DECADER_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='decader_kpp_message' version='DECADER_0.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
</abi-corpus>
