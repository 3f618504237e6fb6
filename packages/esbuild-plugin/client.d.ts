/// <reference types="@schema-catalog/core/bundler/client" />
